import { JobSchedulerRpcs } from "./job-rpcs.ts"

export const jobsPart = {
  rpcs: JobSchedulerRpcs,
  routes: [],
  topics: [{ name: "_jobs", needs: "manageStaff" }],
  permissions: [],
  access: { "_job.list": "manageStaff", "_job.runNow": "manageStaff" },
} as const
