import * as z from "zod";
import { suggestion } from "../spelling.js";
import { type Path, quoted, type Tree } from "../text/tree.js";

/** Records a mistake, at the value in hand or at `path` within it. What a reader returns after one is never used. */
export type Complain = (message: string, hint: string, ...path: Path) => never;

export type JsonSchema = z.core.JSONSchema.BaseSchema;

/** A schema's value read further, once it is free of mistakes of its own. */
export function refined<Schema extends z.ZodType, Value>(
  schema: Schema,
  read: (value: z.output<Schema>, complain: Complain) => Value,
): z.ZodType<Value> {
  return schema.transform((value, { issues }) => {
    // Zod goes on after an unknown key, but the key that was meant would be missed.
    if (issues.length > 0) return z.NEVER;
    return read(value, (message, hint, ...path) => {
      issues.push({ code: "custom", input: value, message, path: [...path], params: { hint } });
      return z.NEVER;
    });
  });
}

/** A value with a notation of its own. `json` is what an editor is told of it, and `example` what a user is. */
export function field<Value>(
  json: JsonSchema,
  example: string,
  read: (tree: NonNullable<Tree>, complain: Complain) => Value,
): z.ZodType<Value> {
  return refined(z.unknown().meta(json), (tree, complain) =>
    tree === undefined || tree === null ? complain("", example) : read(tree as NonNullable<Tree>, complain),
  );
}

/** A field that is a single value. */
export function scalar<Value>(
  json: JsonSchema,
  example: string,
  read: (text: string, complain: Complain) => Value,
): z.ZodType<Value> {
  return field(json, example, (tree, complain) =>
    typeof tree === "string" ? read(tree, complain) : complain(`${quoted(tree)} should be a single value.`, example),
  );
}

export const NUMBER_OR_TEXT: JsonSchema = { type: ["number", "string"] };

export const words = scalar(NUMBER_OR_TEXT, "Write a word or a few.", (text) => text.replace(/\s+/g, " "));

/** Options are matched in any case, and with spaces for hyphens. */
export const asOption = (text: string): string => text.toLowerCase().replace(/[\s_]+/g, "-");

/** One of the options. Those `notDesigned` are refused by name. */
export function choice<const Option extends string>(
  options: readonly Option[],
  notDesigned: readonly string[] = [],
): z.ZodType<Option> {
  const example = `Choose from ${options.join(", ")}.`;
  return scalar({ enum: [...options] }, example, (text, complain) => {
    const typed = asOption(text);
    if (notDesigned.includes(typed)) return complain(`This version does not design by ${quoted(typed)}.`, example);
    return (
      options.find((option) => option === typed) ??
      complain(`${quoted(text)} is not one of the choices.`, suggestion(typed, options, "Choose from"))
    );
  });
}

export const flag = scalar({ type: "boolean" }, "Write true or false.", (text, complain) => {
  if (/^(true|yes)$/i.test(text)) return true;
  return /^(false|no)$/i.test(text)
    ? false
    : complain(`${quoted(text)} is neither true nor false.`, "Write true or false.");
});

export const KEY_SEPARATOR = ", ";

/** A set of known keys. Zod's issues do not list them, so its message is made to, with any `others` worth suggesting. */
export const entry = <Shape extends z.ZodRawShape>(
  shape: Shape,
  others: string[] = [],
): z.ZodObject<Shape, z.core.$strict> =>
  z.strictObject(shape, { error: [...Object.keys(shape), ...others].join(KEY_SEPARATOR) });

/** One of two forms, told apart by `isFirst`. A union would report the mistakes of both. */
export function either<First extends z.ZodType, Second extends z.ZodType>(
  isFirst: (tree: unknown) => boolean,
  first: First,
  second: Second,
): z.ZodType<z.output<First> | z.output<Second>> {
  const either = z.unknown().transform((tree, context) => {
    const { data, error } = (isFirst(tree) ? first : second).safeParse(tree);
    context.issues.push(...((error?.issues ?? []) as z.core.$ZodRawIssue[]));
    return data as z.output<First> | z.output<Second>;
  });
  FORMS.set(either.in, [first, second]);
  return either;
}

/** The forms of each `either`, for the JSON Schema. */
export const FORMS = new WeakMap<object, z.ZodType[]>();

export const list = <Item extends z.ZodType>(item: Item, example: string): z.ZodArray<Item> =>
  z.array(item, { error: example });

/** Values under names of the user's choosing. */
export const byName = <Item extends z.ZodType>(item: Item, example: string): z.ZodRecord<z.ZodString, Item> =>
  z.record(z.string(), item, { error: example });
