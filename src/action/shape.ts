import * as v from 'valibot';

/** A git object's name. It becomes an argument of git, so nothing else will do. */
export const ObjectId = v.pipe(v.string(), v.regex(/^[0-9a-f]+$/));

/** Data from outside, once it is known to fit `schema`. `refuse` is told what does not fit: "has no head.sha". */
export function checked<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
  refuse: (fault: string) => Error,
): v.InferOutput<Schema> {
  const { success, output, issues } = v.safeParse(schema, data, { abortEarly: true });
  if (success) return output;
  const field = v.getDotPath(issues[0]);
  if (field === null) throw refuse('has an unexpected form');
  throw refuse(issues[0].input === undefined ? `has no ${field}` : `has an unexpected ${field}`);
}
