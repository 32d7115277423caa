namespace OgGen;

/// <summary>
/// Something that a user supplied cannot be used. The message names the place, the cause and the fix,
/// and is fit to show as it stands.
/// </summary>
public class InputException : Exception
{
    /// <summary>Creates the exception with a message for the user.</summary>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }
}
