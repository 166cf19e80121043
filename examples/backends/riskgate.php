<?php
// Asks riskgate about an attempt. It needs no extension.

const RISKGATE_WHEN_DOWN = 'review';

/** Returns the verdict's data. Act on its "decision". */
function riskgate_verdict(array $fields): array
{
    $context = stream_context_create(['http' => [
        'method' => 'POST',
        'header' => ['X-Api-Key: ' . getenv('RISKGATE_KEY'), 'Content-Type: application/x-www-form-urlencoded'],
        'content' => http_build_query($fields, '', '&'),
        'timeout' => 3,
        'ignore_errors' => true,
    ]]);
    $body = @file_get_contents(getenv('RISKGATE_URL') . '/v1/verdict', false, $context);
    $answer = json_decode((string) $body, true);
    if (($answer['code'] ?? null) === 0) {
        return $answer['data'];
    }
    error_log('riskgate gave no verdict: ' . ($answer['message'] ?? 'no answer'));
    // A visitor can cause a 400 or a 429, so a refusal must never mean "pass".
    $refused = preg_match('/^\S+ 4/', $http_response_header[0] ?? '');
    return ['decision' => $refused ? 'review' : RISKGATE_WHEN_DOWN];
}

if (PHP_SAPI === 'cli' && realpath($argv[0]) === __FILE__) {
    echo riskgate_verdict(['scene' => 'login', 'token' => $argv[1], 'account_id' => $argv[2]])['decision'], "\n";
}
