import type { Member } from '../../src/game/member.ts';
import type { Owner } from '../../src/game/owner.ts';
import { attributeName, type Percent, type Written } from '../../src/values/reading.ts';
import type { ValueType } from '../../src/values/types.ts';

/**
 * An element's attributes, by camelCase name: the type, and the default as it would be written (null where it is
 * worked out from other values). The comment above a row is its description, in editors and in the reference.
 */
export type Table<Settings = Record<string, unknown>> = {
  readonly [Name in keyof Settings]: readonly [type: ValueType<Exclude<Settings[Name], null>>, fallback: unknown];
};

type Readable<Value> = Value extends Percent ? number : Value extends Written<unknown> ? string : Value;

/** The properties that a table gives its element. */
export type Properties<Rows extends Table> = {
  -readonly [Name in keyof Rows]: Rows[Name][0] extends ValueType<infer Value> ? Readable<Value> : never;
};

/** What is the same for every element of one tag. */
export class Definition {
  readonly table: Table;
  readonly propertyNames: string[];
  /** By attribute. `framewidth` is there too: that is how `frameWidth` arrives from a template. */
  readonly properties = new Map<string, string>();
  readonly createMember: new (owner: Owner, settings: never) => Member;
  #defaults: Record<string, unknown> | undefined;

  constructor(table: Table, createMember: Definition['createMember']) {
    this.table = table;
    this.propertyNames = Object.keys(table);
    this.createMember = createMember;
    for (const name of this.propertyNames) this.properties.set(attributeName(name), name).set(name.toLowerCase(), name);
  }

  /** Parsed on first use, since reading a colour needs a browser. */
  get defaults(): Record<string, unknown> {
    return (this.#defaults ??= Object.fromEntries(
      Object.entries(this.table).map(([name, [type, fallback]]) => [name, fallback === null ? null : type.parse(fallback)]),
    ));
  }
}
