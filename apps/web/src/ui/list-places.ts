import { Atom, useAtom, useAtomValue } from "@effect-atom/atom-react"
import { useLocation, useRouter } from "@tanstack/react-router"
import { Boolean, Function, Record } from "effect"
import { useEffectEvent, useLayoutEffect, useState } from "react"

interface Place {
  readonly query: string
  readonly scrollY: number
}

/** Where each list was left, by its path. */
const placesAtom = Atom.keepAlive(Atom.make<Readonly<Record<string, Place>>>({}))

/** Gives the search for a link to a path, which leads back to where its list was left. */
export const useSearchAt = (): ((path: string) => { readonly query?: string }) => {
  const places = useAtomValue(placesAtom)
  return (path) => ({ query: places[path]?.query ?? "" })
}

/** Notes where a list is left, and scrolls there when the same search is opened again. */
export const useListPlace = (query: string): void => {
  const router = useRouter()
  const [places, setPlaces] = useAtom(placesAtom)
  const [path] = useState(useLocation().pathname)
  const [returnTo] = useState(() =>
    Boolean.match(places[path]?.query === query, {
      onTrue: () => () => scrollTo({ top: places[path]?.scrollY ?? 0 }),
      onFalse: () => Function.constVoid,
    }),
  )
  const leave = useEffectEvent(() => setPlaces(Record.set(path, { query, scrollY })))

  useLayoutEffect(() => {
    setPlaces(Record.remove(path))
    // The router scrolls a new page to its top, so this waits until it has.
    const stop = router.subscribe("onRendered", () => {
      stop()
      returnTo()
    })
    return () => {
      stop()
      leave()
    }
  }, [router, path, setPlaces, returnTo])
}
