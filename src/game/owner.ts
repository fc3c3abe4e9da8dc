/** What a selector can see. */
export interface Identity {
  readonly tag: string;
  readonly id: string;
  /** Its prefab's classes count too. */
  hasClass(name: string): boolean;
}

/** The element that a member belongs to, as far as the engine knows it. `tick` and `draw` are the user's code. */
export interface OwnerElement extends EventTarget {
  tick?(seconds: number): void;
  draw?(context: CanvasRenderingContext2D): void;
}

/** All that the engine asks of the markup, so that it needs no DOM itself. */
export interface Owner extends Identity {
  readonly element: OwnerElement;
  /** The toolkit made it, so the toolkit may remove it. */
  readonly spawned: boolean;
  /** The camelCase names of its attributes. */
  readonly propertyNames: readonly string[];
  /** Its own text content, or its prefab's. */
  readonly content: string;
  /** Applies the changes made to the markup so far, which may put it in a game. */
  flush(): void;
  /** Sets a live value through the parser. A bad one changes nothing, and is a problem unless `quietly`. */
  write(property: string, value: unknown, quietly?: boolean): void;
  /** Parses a value as that property would. Gives undefined, and reports a problem, for a bad one. */
  parse(property: string, value: unknown): unknown;
  /** A `data-*` value by its attribute's name: the live one, else the attribute, else the prefab's. */
  readData(name: string): unknown;
  /** Sets a live `data-*` value, until the scene restarts. */
  writeData(name: string, value: unknown): void;
  /** Brings back the start values, and fresh copies of its prefab's children. */
  restore(): void;
  /** Takes a spawned element out of the DOM. */
  remove(): void;
  showDestroyed(destroyed: boolean): void;
  /** Records a problem with this element, once. The message is whole sentences; the element's name is put before it. */
  report(message: string, error?: unknown): void;
}
