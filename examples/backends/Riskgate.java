// Asks riskgate about an attempt, with Java 11 or later and no library.
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

public class Riskgate {
    static final String WHEN_DOWN = "review";
    static final HttpClient HTTP = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    // With Jackson or Gson, read data.decision and data.event_id instead.
    static final Pattern DECISION = Pattern.compile("\"decision\":\"(pass|review|reject)\"");

    static String decision(Map<String, String> fields) throws InterruptedException {
        String form = fields.entrySet().stream()
                .filter(field -> field.getValue() != null)
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        HttpRequest request = HttpRequest.newBuilder(URI.create(System.getenv("RISKGATE_URL") + "/v1/verdict"))
                .header("X-Api-Key", System.getenv("RISKGATE_KEY"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .timeout(Duration.ofSeconds(3))
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();
        try {
            HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
            Matcher found = DECISION.matcher(response.body());
            if (response.statusCode() == 200 && found.find()) return found.group(1);
            System.err.println("riskgate gave no verdict: " + response.body());
            // A visitor can cause a 400 or a 429, so a refusal must never mean "pass".
            return response.statusCode() < 500 ? "review" : WHEN_DOWN;
        } catch (IOException error) {
            System.err.println("riskgate gave no verdict: " + error);
            return WHEN_DOWN;
        }
    }

    public static void main(String[] args) throws InterruptedException {
        System.out.println(decision(Map.of("scene", "login", "token", args[0], "account_id", args[1])));
    }
}
