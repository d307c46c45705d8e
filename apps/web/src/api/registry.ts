import { Registry, scheduleTask } from "@effect-atom/atom-react"

/** Holds every atom's value. Components reach it by hooks, and the router's loaders directly. */
export const registry: Registry.Registry = Registry.make({ scheduleTask })
