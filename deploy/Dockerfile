# One user's IDE, for Theia Cloud. From the root of the checkout:
#   docker build -f deploy/Dockerfile -t cobol-studio .
FROM node:20-bookworm AS build
WORKDIR /opt/cobol-studio
COPY . .
RUN npm run setup

FROM node:20-bookworm-slim
RUN apt-get update \
  && apt-get install -y --no-install-recommends ca-certificates git openssh-client procps tini \
  && rm -rf /var/lib/apt/lists/* \
  && useradd --uid 1001 --user-group --create-home --shell /bin/bash studio \
  && ln -s /opt/cobol-studio/bin/cobstudio.js /usr/local/bin/cobstudio
COPY --from=build /opt/cobol-studio /opt/cobol-studio

# The id, the port and the home folder are repeated in app-definition.yaml.
USER 1001
ENV HOME=/home/studio SHELL=/bin/bash LANG=C.UTF-8
WORKDIR /home/studio
EXPOSE 3000

# The IDE asks for no token, and listens on loopback: only the sign-in proxy in its pod can reach it.
ENTRYPOINT ["tini", "--", "node", "/opt/cobol-studio/browser-app/lib/backend/main.js", "--behind-sign-in-proxy"]
CMD ["--port=3000", "--log-level=error"]
