using OgGen.Data;
using OgGen.Json;

namespace OgGen.Analysis;

/// <summary>The reforms of a sweep, by position.</summary>
internal interface IReformSource
{
    int Count { get; }

    IReadOnlyList<Adjustment> this[int position] { get; }

    /// <summary>A fault in one reform, placed where its author can mend it.</summary>
    ParameterFault Locate(ParameterFault fault, int position);

    /// <summary>Columns that tell the reforms apart, with each reform's value repeated for its rows.</summary>
    IEnumerable<TableColumn> Describe(int rowsPerReform);
}

/// <summary>Reforms that were given one by one.</summary>
internal sealed class ReformList((IReadOnlyList<Adjustment> Reform, JsonPlace Place)[] entries) : IReformSource
{
    public int Count => entries.Length;

    public IReadOnlyList<Adjustment> this[int position] => entries[position].Reform;

    public ParameterFault Locate(ParameterFault fault, int position) =>
        fault.Place.File is null ? fault with { Place = entries[position].Place } : fault;

    public IEnumerable<TableColumn> Describe(int rowsPerReform) => [];
}
