import { personFeature } from "./features/persons/feature.ts"
import { requestNoteFeature } from "./features/request-notes/feature.ts"
import { requestFeature } from "./features/requests/feature.ts"
import { serviceAccountFeature } from "./features/service-accounts/feature.ts"

export const features = [
  personFeature,
  serviceAccountFeature,
  requestFeature,
  requestNoteFeature,
] as const
