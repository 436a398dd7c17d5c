package io.saddlery.api;

/**
 * Bad usage or input. The message is one sentence for the user, and names the cause. Like every message of a service,
 * it names a setting between backquotes, as the API calls it; the commands show their own option there.
 */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with the sentence to show. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Creates the exception with the sentence to show and the failure behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
