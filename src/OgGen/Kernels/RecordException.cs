namespace OgGen;

/// <summary>A calc function threw an exception for one record, the first of those for which it would.</summary>
public sealed class RecordException : InputException
{
    internal RecordException(string record, int index, Exception cause)
        : base($"{record}: {cause.Message}", cause) => Index = index;

    /// <summary>The record's position, from zero.</summary>
    public int Index { get; }
}
