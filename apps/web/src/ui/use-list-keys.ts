import { Array, Function, Option, Record } from "effect"
import { type KeyboardEvent, useEffect, useRef } from "react"

type Action = (list: Element) => void

const step =
  (among: string, by: number): Action =>
  (list) => {
    const stops = Array.fromIterable(list.querySelectorAll<HTMLElement>(among))
    stops[stops.findIndex((stop) => stop === document.activeElement) + by]?.focus()
  }

const arrows = (among: string) => ({ ArrowDown: step(among, 1), ArrowUp: step(among, -1) })

// A near name is only a guess, so Enter doesn't choose among several.
const openFirst: Action = (list) => {
  const all = Array.fromIterable(list.querySelectorAll<HTMLElement>("[data-result]"))
  const first = all.find((result) => result.closest("table") !== null || all.length === 1)
  first?.focus()
  first?.click()
}

const selectRow: Action = () =>
  document.activeElement?.closest("tr")?.querySelector<HTMLElement>("[type=checkbox]")?.click()

const results = "[type=search], [data-result]"

/** The keys that each kind of element takes, by its selector. */
const keys: Record<string, Record<string, Action>> = {
  "[type=search]": { ...arrows(results), Enter: openFirst },
  "[data-result]": { ...arrows(results), " ": selectRow },
  "table [type=checkbox]": arrows("table [type=checkbox]"),
}

const actionFor = ({ key, target, nativeEvent }: KeyboardEvent) =>
  Record.findFirst(
    keys,
    (_, selector) => target instanceof Element && target.matches(selector),
  ).pipe(
    Option.flatMap(([, actions]) => Record.get(actions, key)),
    // An input method uses the same keys to choose among its suggestions.
    Option.filter(() => !nativeEvent.isComposing),
  )

/**
 * The arrow keys move between a search box and its results, Enter in the box opens the first, and
 * Space on a result selects it. A key waits until the query whose results are `shown` has caught up
 * with the box.
 */
export const useListKeys = (shown: Option.Option<string>): ((event: KeyboardEvent) => void) => {
  const waiting = useRef(Option.none<{ readonly typed: string; readonly run: () => void }>())
  const runIfShown = () =>
    waiting.current.pipe(
      Option.filter(({ typed }) => Option.contains(shown, typed)),
      Option.match({
        onNone: Function.constVoid,
        onSome: ({ run }) => {
          waiting.current = Option.none()
          run()
        },
      }),
    )
  useEffect(runIfShown)

  return (event) => {
    const list = event.currentTarget
    const typed = list.querySelector<HTMLInputElement>("[type=search]")?.value ?? ""
    waiting.current = Option.map(actionFor(event), (action) => ({ typed, run: () => action(list) }))
    Option.match(waiting.current, {
      onNone: Function.constVoid,
      onSome: () => event.preventDefault(),
    })
    runIfShown()
  }
}
