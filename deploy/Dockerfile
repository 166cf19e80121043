# From the repository's root: docker build -f deploy/Dockerfile -t riskgate .

# This Node has its own SQLite, so no native package is compiled or kept.
FROM node:24-bookworm-slim AS build
ENV CI=true
WORKDIR /app
COPY . .
RUN corepack pnpm install --frozen-lockfile --filter riskgate --ignore-scripts \
  && node_modules/.bin/tsx scripts/build.ts \
  && rm -rf node_modules \
  && corepack pnpm install --frozen-lockfile --filter riskgate --ignore-scripts --prod --no-optional

FROM node:24-bookworm-slim
ENV NODE_ENV=production RISKGATE_HOST=0.0.0.0 RISKGATE_PORT=8700 RISKGATE_DATA=/data
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN chmod +x dist/cli.js \
  && ln -s /app/dist/cli.js /usr/local/bin/riskgate \
  && install -d -o node -g node /data
USER node
VOLUME /data
EXPOSE 8700
HEALTHCHECK --interval=10s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.RISKGATE_PORT}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["riskgate"]
CMD ["serve"]
