import { Option, Predicate } from "effect"
import { createElement, Fragment, type ReactNode } from "react"
import { members, type Union } from "../nodes/handles.ts"
import type { CompileError } from "../schema/supported.ts"
import { useField } from "./hooks.ts"

type Cases<Members> = { readonly [K in keyof Members]: (fields: Members[K]) => ReactNode }

interface Props<I, Kind, Members, Key extends PropertyKey> {
  readonly of: Union<I, Kind, Members> & { readonly get: CompileError<Exclude<Key, keyof Members>> }
  /** The keys are inferred, so that a case for no member is refused in a variable too. */
  readonly cases: NoInfer<Cases<Members>> & { readonly [K in Key]?: unknown }
}

/** Renders the case for the chosen member, with that member's fields; nothing until one is chosen. */
export const Member = <
  I,
  Kind extends keyof Members | null,
  Members,
  Key extends PropertyKey = never,
>({
  of: union,
  cases,
}: Props<I, Kind, Members, Key>): ReactNode => {
  const kind: keyof Members | null = useField(union.kind).value
  const all: Cases<Members> = cases
  return Option.liftPredicate(kind, Predicate.isNotNull).pipe(
    Option.map((chosen) =>
      createElement(Fragment, { key: String(chosen) }, all[chosen](union[members][chosen])),
    ),
    Option.getOrNull,
  )
}
