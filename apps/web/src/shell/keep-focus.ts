import type { AnyRouter } from "@tanstack/react-router"
import { Option } from "effect"
import { focusedLink, focusLink } from "../ui/list-places.ts"

/** The browser's Back returns the keyboard to the link that it left a page by. */
export const keepFocus = (router: AnyRouter): void => {
  const leftBy = new Map<string | undefined, Option.Option<string>>()
  router.subscribe("onBeforeNavigate", ({ fromLocation }) => {
    leftBy.set(fromLocation?.state.__TSR_key, focusedLink())
  })
  router.subscribe("onRendered", ({ toLocation }) =>
    focusLink(leftBy.get(toLocation.state.__TSR_key) ?? Option.none()),
  )
}
