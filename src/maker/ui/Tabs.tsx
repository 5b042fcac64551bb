import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs as AriaTabs } from 'react-aria-components';
import type { Choices } from './Select.tsx';

interface TabsProps {
  label: string;
  tabs: Choices;
  current: string;
  onChange(tab: string): void;
  children: ReactNode;
}

/** A row of tabs, and the panel of the current one. */
export function Tabs({ label, tabs, current, onChange, children }: TabsProps): ReactNode {
  return (
    <AriaTabs
      selectedKey={current}
      onSelectionChange={(key) => onChange(String(key))}
      className="grid min-w-0 grid-cols-1 content-start gap-3"
    >
      <TabList aria-label={label} className="flex flex-wrap gap-1">
        {tabs.map(([id, words]) => (
          <Tab
            key={id}
            id={id}
            className="text-muted hover:text-text aria-selected:bg-accent/12 aria-selected:text-accent cursor-pointer rounded-lg px-3 py-2 text-sm forced-colors:aria-selected:underline"
          >
            {words}
          </Tab>
        ))}
      </TabList>
      <TabPanel key={current} id={current} className="grid grid-cols-1 gap-3">
        {children}
      </TabPanel>
    </AriaTabs>
  );
}
