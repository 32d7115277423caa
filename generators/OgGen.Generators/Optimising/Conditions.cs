using OgGen.Generators.Model;

namespace OgGen.Generators.Optimising;

/// <summary>Reasons about conditions by trying every value of the tests that they are made of.</summary>
internal static class Conditions
{
    private const int MostTests = 10;

    /// <summary>Whether one of some conditions always holds; or null if there are too many tests to tell.</summary>
    /// <param name="conditions">The conditions.</param>
    /// <param name="ignoringShape">Whether to assume all that does not depend on the values of records.</param>
    public static bool? CoverAll(IEnumerable<Node> conditions, bool ignoringShape = false)
    {
        var (roots, tests) = (conditions.ToList(), new List<Node>());
        var holds = new Dictionary<Node, bool>();
        for (var trial = 0; trial < 1 << tests.Count; trial++)
        {
            holds.Clear();
            if (!roots.Aggregate(false, (any, root) => any | Holds(root, trial)) && tests.Count <= MostTests)
            {
                return false;
            }

            if (tests.Count > MostTests)
            {
                return null;
            }
        }

        return true;

        bool Holds(Node node, int trial) => holds.TryGetValue(node, out var known) ? known : holds[node] = node switch
        {
            { Op: Op.Constant } => node.Number != 0,
            { Rate: < Rate.Varying } when ignoringShape => true,
            { Op: Op.Carried, Operands: [var entered] } when ignoringShape => Holds(entered, trial),
            { Op: Op.Not } => !Holds(node.Operands[0], trial),
            { Op: Op.And } => Holds(node.Operands[0], trial) & Holds(node.Operands[1], trial),
            { Op: Op.Or } => Holds(node.Operands[0], trial) | Holds(node.Operands[1], trial),
            _ => ((trial >> Number(node)) & 1) != 0,
        };

        int Number(Node test)
        {
            tests.AddRange(tests.Contains(test) ? [] : [test]);
            return tests.IndexOf(test);
        }
    }
}
