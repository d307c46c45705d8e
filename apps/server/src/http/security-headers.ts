const contentSecurityPolicy = [
  "default-src 'self'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join("; ")

/** Sent with every response, unless it sets one of them itself. */
export const securityHeaders: Map<string, string> = new Map([
  ["cache-control", "no-store"],
  ["content-security-policy", contentSecurityPolicy],
  ["cross-origin-opener-policy", "same-origin"],
  ["cross-origin-resource-policy", "same-origin"],
  ["permissions-policy", "camera=(), geolocation=(), microphone=()"],
  // A page's address holds what was searched for. `no-referrer` would blank `Origin` as well.
  ["referrer-policy", "strict-origin"],
  // Browsers heed this only over HTTPS.
  ["strict-transport-security", "max-age=31536000"],
  ["x-content-type-options", "nosniff"],
  ["x-frame-options", "DENY"],
])
