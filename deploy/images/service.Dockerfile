# One service. Build from the root of the checkout:
#   docker build -f deploy/images/service.Dockerfile --build-arg SERVICE=pricing -t cadangan/pricing:0.2.0 .

# This stage does not depend on SERVICE, so the four images share one build.
FROM maven:3.9.11-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B --no-transfer-progress package -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip \
    -am -pl services/mortality,services/pricing,services/reserving,services/reporting

FROM eclipse-temurin:17.0.17_10-jre-noble
ARG SERVICE
COPY deploy/images/is-ready /usr/local/bin/
COPY --from=build /source/services/${SERVICE}/target/quarkus-app /app
USER 10001:10001
WORKDIR /tmp
ENV CADANGAN_HTTP_HOST=0.0.0.0 CADANGAN_HTTP_PORT=8080
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=120s CMD ["is-ready"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=65", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/quarkus-run.jar"]
