import type { ComponentProps, ReactNode } from 'react';
import { useHref, useLinkClickHandler } from 'react-router-dom';

/** A link to a route. The router's own also brings code for prefetching, which the door would pay for. */
export function Link({ to, onClick, ...rest }: ComponentProps<'a'> & { to: string }): ReactNode {
  const follow = useLinkClickHandler(to);
  return (
    <a
      {...rest}
      href={useHref(to)}
      onClick={(event) => {
        onClick?.(event);
        if (!event.defaultPrevented) follow(event);
      }}
    />
  );
}
