import type { Topic } from "@app/domain/app-changes"
import { type Atom, Result } from "@effect-atom/atom-react"
import { type AsyncRouteComponent, lazyRouteComponent } from "@tanstack/react-router"
import { Boolean, Function } from "effect"
import type { ReactNode } from "react"
import { registry } from "../api/registry.ts"
import type { ChildList } from "./child-list.ts"

/** After this, a page is shown without the data that is still on its way. */
const patienceMillis = 800

/** How long data that was loaded on intent waits, and stays current, for the click. */
const keptMillis = 20_000

/** The router would reload the app for code that didn't arrive, even with no connection. @public */
export const lazyPage = <Props>(
  load: () => Promise<{ readonly default: (props: Props) => ReactNode }>,
): AsyncRouteComponent<Props> =>
  lazyRouteComponent(() =>
    load().catch((cause: unknown) => Promise.reject(new Error("A page didn't load.", { cause }))),
  )

export interface Needs {
  readonly pages?: ReadonlyArray<Pick<AsyncRouteComponent<never>, "preload">>
  readonly atoms?: ReadonlyArray<Atom.Atom<Result.Result<unknown, unknown>>>
  /** For a record's page, which also lists the records that refer to it. */
  readonly childrenOf?: { readonly topic: Topic; readonly id: string }
}

interface Context {
  readonly childLists: ReadonlyArray<ChildList>
}

const answered = (atom: Atom.Atom<Result.Result<unknown, unknown>>) =>
  new Promise<void>((resolve) => {
    const release = registry.subscribe(
      atom,
      (result) =>
        Boolean.match(Result.isInitial(result), { onTrue: Function.constVoid, onFalse: resolve }),
      { immediate: true },
    )
    setTimeout(resolve, patienceMillis)
    setTimeout(release, keptMillis)
  })

/**
 * A route's `loader`. It fetches a page's code and data together, as soon as the pointer or the
 * focus rests on a link to it. The page reads the same atoms, and works without this.
 */
export const preload = (context: Context, needs: Needs): Promise<void> => {
  const { pages = [], atoms = [], childrenOf } = needs
  const lists = context.childLists.filter(({ parent }) => parent === childrenOf?.topic)
  const allPages = [...pages, ...lists.map(({ List }) => List)]
  const allAtoms = [
    ...atoms,
    ...lists.flatMap(({ atomOf }) => atomOf?.(childrenOf?.id ?? "") ?? []),
  ]
  return Promise.all([
    ...allPages.flatMap((page) => page.preload?.() ?? []),
    ...allAtoms.map(answered),
  ]).then(Function.constVoid)
}
