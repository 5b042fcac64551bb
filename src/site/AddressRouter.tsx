import { useLayoutEffect, useState, type ReactNode } from 'react';
import { HashRouter } from 'react-router-dom';

/**
 * Follows the address's hash. `HashRouter` reads it as the first page begins to be drawn, and listens
 * only once that is done, so it has to be told of a change in between.
 */
export function AddressRouter({ children }: { children: ReactNode }): ReactNode {
  const [firstHash] = useState(location.hash);
  useLayoutEffect(() => {
    if (location.hash !== firstHash) dispatchEvent(new PopStateEvent('popstate'));
  }, [firstHash]);
  return <HashRouter>{children}</HashRouter>;
}
