import { z } from "zod"
import { required, tooLong } from "../page/contender.tsx"

export const text = (): z.ZodString => z.string().min(1, required).max(200, tooLong)
