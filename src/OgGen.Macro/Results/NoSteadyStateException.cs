namespace OgGen.Macro;

/// <summary>No valid steady state was found. The message names the condition that failed, and any inputs that disagree.</summary>
public sealed class NoSteadyStateException : InputException
{
    internal NoSteadyStateException(string subject, string failure, Economy economy)
        : base($"{subject} has no valid steady state: {failure}."
            + (economy.Inconsistencies().ToArray() is [_, ..] found
                ? $" The inputs are inconsistent: {string.Join("; ", found)}."
                : ""))
    {
    }
}
