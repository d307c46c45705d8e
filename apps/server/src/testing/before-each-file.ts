import { it, makeMethods } from "@effect/vitest"
import { FastCheck } from "effect"

// Every run tries the same cases, so a failure can be repeated.
FastCheck.configureGlobal({ seed: 1 })

// `layer` rebinds the shared `it`, which would hand one file's services to the next.
makeMethods(it)
