import type { Code } from "@app/domain/auth/credentials"
import type { Password } from "@app/domain/auth/password"
import { mutation } from "../api/calls.ts"
import { retried } from "../api/retried.ts"

export const startTwoStep = mutation([], (api, request: { readonly password: Password }) =>
  retried(api.staff.startTwoStep(request)),
)

export const confirmTwoStep = mutation(["staff"], (api, request: { readonly code: Code }) =>
  retried(api.staff.confirmTwoStep(request)),
)

export const stopTwoStep = mutation(["staff"], (api, request: { readonly password: Password }) =>
  retried(api.staff.stopTwoStep(request)),
)
