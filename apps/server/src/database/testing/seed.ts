import { FastCheck } from "effect"

// Every run tries the same cases, so a failure can be repeated.
FastCheck.configureGlobal({ seed: 1 })
