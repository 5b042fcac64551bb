import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import type { Quiz } from '../../format/quiz.ts';

/** In the page as built this shows a small inline still, which hydration would leave in place. */
function Sharpened(props: ComponentProps<'img'> & { src: string }): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  useEffect(() => {
    if (image.current?.src.startsWith('data:')) image.current.src = props.src;
  }, [props.src]);
  return <img ref={image} alt="" suppressHydrationWarning {...props} />;
}

/** The portal on the landing page, with the first scene behind it. */
export function Door({ art, beyond }: { art: Quiz['art']; beyond?: string }): ReactNode {
  if (!art.doorLeaf || !art.doorFrame) return null;
  return (
    <span className="door">
      <span className="door-way">
        {beyond && (
          <img
            src={beyond}
            alt=""
            className="door-beyond"
            loading="lazy"
            fetchPriority="low"
            suppressHydrationWarning
          />
        )}
        <Sharpened src={art.doorLeaf} className="door-leaf" />
        <Sharpened src={art.doorLeaf} className="door-leaf" />
      </span>
      <Sharpened src={art.doorFrame} width={600} height={860} className="door-frame" />
      <span className="door-spill" />
    </span>
  );
}
