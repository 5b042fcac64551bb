/** What a translator did to each element's children, oldest first. */
const changes = new WeakMap<Node, MutationRecord[]>();

const fontsOf = (records: MutationRecord[]): Node[] =>
  records.flatMap(({ addedNodes }) => [...addedNodes]).filter((node) => node.nodeName === 'FONT');

/** The changes that still stand. React may since have replaced all of the element's text. */
function standing(parent: Node): MutationRecord[] {
  const records = changes.get(parent) ?? [];
  return fontsOf(records).some((font) => font.parentNode === parent) ? records : [];
}

/** Gives an element back the children that React knows. The translator then does them afresh. */
function undo(parent: Element): void {
  const records = standing(parent);
  changes.delete(parent);
  for (const { addedNodes, removedNodes, previousSibling } of records.reverse()) {
    for (const node of addedNodes) if (node.parentNode === parent) (node as ChildNode).remove();
    if (previousSibling) (previousSibling as ChildNode).after(...removedNodes);
    else parent.prepend(...removedNodes);
  }
}

function guard(parent: Element, records: MutationRecord[]): void {
  changes.set(parent, [...standing(parent), ...records]);
  const edits = new MutationObserver(() => undo(parent));
  for (const { removedNodes } of records)
    for (const node of removedNodes) edits.observe(node, { characterData: true });
  for (const method of ['removeChild', 'insertBefore'] as const) {
    parent[method] = (...nodes: unknown[]) => {
      undo(parent);
      return Reflect.apply(Node.prototype[method], parent, nodes) as never;
    };
  }
}

/**
 * A browser's page translation swaps text nodes for `<font>` elements. React would go on writing to
 * the old nodes, and throw on removing one. This puts them back when React next touches them. Only
 * the translated elements among a `MutationObserver`'s records are affected.
 */
export function survivePageTranslation(records: MutationRecord[]): void {
  const translated = records.filter((record) => fontsOf([record]).length > 0);
  for (const parent of new Set(translated.map(({ target }) => target))) {
    const own = records.filter(({ target }) => target === parent);
    guard(parent as Element, own);
  }
}
