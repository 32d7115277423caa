namespace OgGen.Macro;

/// <summary>No valid transition path was found. The message names the period and the condition that failed.</summary>
public sealed class NoTransitionException : InputException
{
    internal NoTransitionException(string subject, string failure)
        : base($"{subject} has no valid transition path: {failure}.")
    {
    }
}
