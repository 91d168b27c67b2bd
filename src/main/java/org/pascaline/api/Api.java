package org.pascaline.api;

import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.enums.SecuritySchemeType;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.security.SecurityScheme;
import org.pascaline.method.Release;

/** What OpenAPI says of the API as a whole. */
@OpenAPIDefinition(
    info =
        @Info(
            title = "Pascaline",
            version = Release.VERSION,
            description =
                "Plan, acquire, evaluate, review and certify pressure calibrations. A refusal has"
                    + " status 400, 403, 404, 409 or 429 and a body with the field \"message\"."),
    security = {@SecurityRequirement(name = "password"), @SecurityRequirement(name = "token")})
@SecurityScheme(securitySchemeName = "token", type = SecuritySchemeType.HTTP, scheme = "bearer")
@SecurityScheme(securitySchemeName = "password", type = SecuritySchemeType.HTTP, scheme = "basic")
public class Api extends jakarta.ws.rs.core.Application {}
