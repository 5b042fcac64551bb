import type { ReactNode } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';

interface TileGridProps {
  label: string;
  tiles: { name: string; isChosen?: boolean; picture: ReactNode }[];
  /** The least width of a tile, in rem. */
  width: number;
  onPick(index: number): void;
}

/** Pictures to pick from. It is one stop for Tab, and the arrow keys move within it. */
export function TileGrid({ label, tiles, width, onPick }: TileGridProps): ReactNode {
  if (tiles.length === 0)
    return (
      <p className="hint py-8 text-center">
        Nothing has that name. Try a simpler word, in English.
      </p>
    );
  const keys = tiles.map(({ name }, index) => `${index}/${name}`);
  const chosen = keys.filter((_, index) => tiles[index]?.isChosen);
  return (
    <ListBox
      aria-label={label}
      layout="grid"
      selectionMode="multiple"
      escapeKeyBehavior="none"
      selectedKeys={chosen}
      onSelectionChange={(next) => {
        const index =
          next === 'all' ? -1 : keys.findIndex((key) => next.has(key) !== chosen.includes(key));
        if (index >= 0) onPick(index);
      }}
      className="grid gap-2"
      style={{ gridTemplateColumns: `repeat(auto-fill, minmax(${width}rem, 1fr))` }}
    >
      {tiles.map(({ name, picture }, index) => (
        <ListBoxItem
          key={keys[index]}
          id={keys[index]}
          textValue={name}
          className="aria-selected:border-accent aria-selected:bg-accent/10 cursor-pointer rounded-xl border-2 border-transparent p-1.5 hover:bg-white/8 forced-colors:not-aria-selected:border-0"
        >
          {picture}
          <span className="text-muted mt-1 block truncate text-center text-xs first-letter:uppercase">
            {name}
          </span>
        </ListBoxItem>
      ))}
    </ListBox>
  );
}
