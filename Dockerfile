# Debian and not Alpine, since Temporal's worker needs glibc.
FROM node:20-bookworm-slim AS build
WORKDIR /app

COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts

COPY . .
RUN npm run build \
 && npm prune --omit=dev --ignore-scripts \
 && rm -rf src scripts dist/.setup

FROM node:20-bookworm-slim

# Temporal's worker reads the system's certificates, which this image lacks.
RUN apt-get update \
 && apt-get install -y --no-install-recommends ca-certificates \
 && rm -rf /var/lib/apt/lists/*

COPY --from=build /app /app
RUN chmod +x /app/dist/cli/main.js && ln -s /app/dist/cli/main.js /usr/local/bin/pacta

USER node
WORKDIR /home/node
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
EXPOSE 3000

ENTRYPOINT ["pacta"]
CMD ["api"]
