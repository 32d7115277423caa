using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>How a node is calculated in a vector, and roughly what that costs.</summary>
internal static class Work
{
    private const int LaneByLaneCost = 16;

    /// <summary>
    /// Whether it is a struct or an array that differs by record, which exists only inside the expression of one lane.
    /// </summary>
    public static bool IsPerLaneOnly(Node node) =>
        node.Rate == Rate.Varying
            && (node.Type.Kind is TermKind.Array or TermKind.Object || node is { Op: Op.Library, Type.IsEnum: true });

    public static bool IsLaneByLane(Node node) => node.Rate == Rate.Varying && node.Type.FitsLane && node.Op switch
    {
        Op.Library or Op.Member or Op.Element or Op.Length or Op.ShiftLeft or Op.ShiftRight or Op.UnsignedShiftRight => true,
        Op.And or Op.Or or Op.Xor => node.Type.Kind == TermKind.Int,
        Op.Remainder => node.Type.Kind == TermKind.Double,
        >= Op.Less and <= Op.NotEqual => !node.Operands[0].Type.FitsLane,
        _ => false,
    };

    public static int Cost(Node node) => IsLaneByLane(node) ? LaneByLaneCost : node.Op is Op.Input or Op.ToDouble ? 0 : 1;

    /// <summary>The values that must be at hand to calculate it.</summary>
    public static IEnumerable<Node> Needs(Node node) =>
        node.Sources.SelectMany(source => IsPerLaneOnly(source) ? Needs(source) : [source]);
}
