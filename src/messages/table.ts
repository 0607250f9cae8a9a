import type * as z from 'zod';

/** One row of a message table: the parser of the request, and the type of the reply. */
export interface Message<Request, Reply> {
  request: z.ZodType<Request>;
  reply?: Reply;
}

export type Table = Record<string, Message<unknown, unknown>>;

/** `replies<Result>().to(parser)` */
export function replies<Reply = void>(): {
  to: <Request>(request: z.ZodType<Request>) => Message<Request, Reply>;
} {
  return { to: (request) => ({ request }) };
}

export type RequestOf<Row> = Row extends Message<infer Request, unknown> ? Request : never;
export type ReplyOf<Row> = Row extends Message<unknown, infer Reply> ? Reply : never;

export type Handlers<Rows extends Table, Context = unknown> = {
  [Name in keyof Rows]: (request: RequestOf<Rows[Name]>, context: Context) => Promise<ReplyOf<Rows[Name]>>;
};
