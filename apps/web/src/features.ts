import { personFeature } from "./features/persons/feature.ts"
import { serviceAccountFeature } from "./features/service-accounts/feature.ts"

export const features = [personFeature, serviceAccountFeature] as const
