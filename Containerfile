# Serves the site on port 8080. See docs/hosting.md.

FROM debian:12 AS build
COPY . /batten
RUN /batten/run site

FROM debian:12-slim
RUN apt-get update && apt-get install -y --no-install-recommends nginx && rm -rf /var/lib/apt/lists
COPY tools/nginx.conf /srv/batten/
COPY --from=build /batten/build/web /srv/batten/web
USER www-data
EXPOSE 8080
CMD ["nginx", "-e", "stderr", "-p", "/srv/batten", "-c", "nginx.conf"]
