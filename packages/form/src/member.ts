import { Option, Predicate } from "effect"
import { createElement, Fragment, type ReactNode, useSyncExternalStore } from "react"
import { members, type Union } from "./handles.ts"

type Cases<Members> = { readonly [K in keyof Members]: (fields: Members[K]) => ReactNode }

interface Props<I, Kind, Members> {
  readonly of: Union<I, Kind, Members>
  readonly cases: NoInfer<Cases<Members>>
}

/** Renders the case for the chosen member, with that member's fields; nothing until one is chosen. */
export const Member = <I, Kind extends keyof Members | null, Members>({
  of: union,
  cases,
}: Props<I, Kind, Members>): ReactNode => {
  const { get, state } = union.kind
  const kind: keyof Members | null = useSyncExternalStore(state.subscribe, get, get)
  const all: Cases<Members> = cases
  return Option.liftPredicate(kind, Predicate.isNotNull).pipe(
    Option.map((chosen) =>
      createElement(Fragment, { key: String(chosen) }, all[chosen](union[members][chosen])),
    ),
    Option.getOrNull,
  )
}
