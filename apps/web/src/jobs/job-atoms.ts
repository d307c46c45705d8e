import { Atom } from "@effect-atom/atom-react"
import { runtime } from "../api/api.ts"
import { mutation, query } from "../api/calls.ts"

export const jobsAtom = query(["_jobs"], (api) => api._job.list({}))

const runNow = mutation(["_jobs"], (api, name: string) => api._job.runNow({ name }))

export const runNowAtom = Atom.family((name: string) => runtime.fn(() => runNow(name)))
