using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>One thing that a kernel on groups does for a whole tile. Temporaries are cells of a part's first table.</summary>
internal abstract record GroupStep
{
    /// <summary>Runs a part of the rules.</summary>
    public sealed record Run(GroupPart Part) : GroupStep;

    /// <summary>A fault whose condition is the same for the whole tile.</summary>
    public sealed record Refuse(Node Fault) : GroupStep;

    /// <summary>A loop that uses rows. If groups leave it at different times, a temporary says which are still in it.</summary>
    public sealed record Repeat(Node Loop, Cell? Active, IReadOnlyList<GroupStep> Body) : GroupStep;

    /// <summary>A link, a load or a put whose row differs by group.</summary>
    public sealed record ByLane(Node Node, IReadOnlyList<Cell> Temporaries) : GroupStep;
}
