# `pnpm check:package` follows these lines without Docker, so keep them plain.
FROM node:24-slim AS build
WORKDIR /build
COPY . .
RUN npx --yes pnpm@10 install --frozen-lockfile
RUN npx --yes pnpm@10 package

FROM node:24-slim
WORKDIR /app
COPY --from=build /build/dist .
USER node
ENV NODE_ENV=production
ENV HOST=0.0.0.0
ENV PORT=3000
EXPOSE 3000
HEALTHCHECK --interval=5s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["node", "--enable-source-maps", "server/dist/main.js"]
