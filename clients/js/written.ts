// TypeScript widens `const sun = { op: "circle" }` to `{ op: string }`, and `as const` makes arrays
// readonly. Neither fits a schema's type, though both are sound requests. These types take them,
// and still refuse what can be seen to be wrong.

/** `Wanted`, as a caller writes it. `Given` is inferred from the argument. */
export type Written<Given, Wanted> =
  | Wanted
  // The first branch is never taken: it is where `Given` is inferred.
  | ([Given] extends [never] ? Given : Fitted<Given, Wanted>);

/** `Wanted`, with any string where `Given` has lost its literal, and with readonly arrays. */
type Fitted<Given, Wanted> = unknown extends Given | Wanted
  ? Wanted
  : Given extends string
    ? FittedString<Given, Wanted>
    : Given extends readonly unknown[]
      ? FittedArray<Given, Wanted>
      : Given extends object
        ? FittedObject<Given, WithOp<Given, Wanted>>
        : Wanted;

type FittedString<Given, Wanted> = string extends Given
  ? Wanted extends string
    ? string
    : Wanted
  : Wanted;

type FittedArray<Given, Wanted> = Wanted extends readonly (infer Element)[]
  ? { readonly [Index in keyof Given]: Fitted<Given[Index], Element> }
  : Wanted;

type FittedObject<Given, Wanted> = Wanted extends readonly unknown[] | string | number | boolean
  ? Wanted
  : {
      [Key in keyof Wanted]: Key extends keyof Given
        ? Fitted<Given[Key], Wanted[Key]>
        : Wanted[Key];
    } & NoOtherKeys<Given, Wanted>;

/** The members of `Wanted` that `Given` names. All of them if it names none, for the message. */
type WithOp<Given, Wanted> = Given extends { op: infer Op }
  ? [Extract<Wanted, { op?: Op }>] extends [never]
    ? Wanted
    : Extract<Wanted, { op?: Op }>
  : Wanted;

/** TypeScript finds a stray key only in a literal. With `op` widened, the keys are all there is. */
type NoOtherKeys<Given, Wanted> =
  IsWidened<Given> extends true ? { [Key in Exclude<keyof Given, keyof Wanted>]?: never } : unknown;

export type IsWidened<Given> = Given extends { op: infer Op }
  ? string extends Op
    ? true
    : false
  : false;
