package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * What a result offers to later runs.
 *
 * @param type and {@code noun} are those of its {@link StoredKind}
 */
public record Offer(String type, String noun, JsonNode content) {}
