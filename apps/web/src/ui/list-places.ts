import { Atom, useAtom, useAtomValue } from "@effect-atom/atom-react"
import { useLocation, useRouter } from "@tanstack/react-router"
import { Function, Option, Record } from "effect"
import { useEffectEvent, useLayoutEffect, useState } from "react"

interface Place {
  /** The URL's query, as text. */
  readonly search: string
  readonly scrollY: number
  readonly focusedLink: Option.Option<string>
}

/** Where each list was left, by its path. */
const placesAtom = Atom.keepAlive(Atom.make<Readonly<Record<string, Place>>>({}))

/** The address of the link in the page that has the keyboard's focus. */
export const focusedLink = (): Option.Option<string> =>
  Option.fromNullable(document.querySelector("main a:focus")?.getAttribute("href"))

export const focusLink = (href: Option.Option<string>): void =>
  [...document.querySelectorAll<HTMLElement>("main a")]
    .find((link) => Option.contains(href, link.getAttribute("href")))
    ?.focus({ preventScroll: true })

/** Gives the search for a link to a path, which leads back to where its list was left. */
export const useSearchAt = (): ((path: string) => Record<string, string>) => {
  const places = useAtomValue(placesAtom)
  return (path) => Record.fromEntries(new URLSearchParams(places[path]?.search))
}

const goTo = (place: Place) => {
  scrollTo({ top: place.scrollY })
  focusLink(place.focusedLink)
}

/** Notes where a list is left, and returns there when the same view is opened again. */
export const useListPlace = (search: string): void => {
  const router = useRouter()
  const [places, setPlaces] = useAtom(placesAtom)
  const [path] = useState(useLocation().pathname)
  const [left] = useState(() =>
    Option.filter(Record.get(places, path), (it) => it.search === search),
  )
  const leave = useEffectEvent(() =>
    setPlaces(Record.set(path, { search, scrollY, focusedLink: focusedLink() })),
  )

  useLayoutEffect(() => {
    setPlaces(Record.remove(path))
    // The router scrolls a new page to its top, so this waits until it has.
    const stop = router.subscribe("onRendered", () => {
      stop()
      Option.match(left, { onNone: Function.constVoid, onSome: goTo })
    })
    return () => {
      stop()
      leave()
    }
  }, [router, path, setPlaces, left])
}
