import type { Dispatcher } from "@effect/platform-node/Undici"
import { Boolean } from "effect"
import type { Call } from "./workloads.ts"

export const contenders = ["ours", "tRPC", "@effect/rpc", "Fastify"] as const
export type Contender = (typeof contenders)[number]

type Request = Pick<Dispatcher.RequestOptions, "method" | "path" | "body">

const rpcRequest = ({ operation, input }: Call): Request => {
  const message = { _tag: "Request", id: "1", tag: operation, payload: input, headers: [] }
  return { method: "POST", path: "/rpc", body: `${JSON.stringify(message)}\n` }
}

/** What each server's own client sends for a call. */
export const requestFor: Record<Contender, (call: Call) => Request> = {
  ours: rpcRequest,
  "@effect/rpc": rpcRequest,

  tRPC: ({ operation, input }) =>
    Boolean.match(/\.(get|list)$/.test(operation), {
      onTrue: (): Request => ({
        method: "GET",
        path: `/${operation}?input=${encodeURIComponent(JSON.stringify(input))}`,
      }),
      onFalse: (): Request => ({
        method: "POST",
        path: `/${operation}`,
        body: JSON.stringify(input),
      }),
    }),

  Fastify: ({ operation, input }) => ({
    method: "POST",
    path: `/${operation}`,
    body: JSON.stringify(input),
  }),
}
