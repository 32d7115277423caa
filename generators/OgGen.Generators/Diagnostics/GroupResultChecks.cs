using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators.Diagnostics;

/// <summary>How a calc function on groups uses results. Setting one for only some places in a shape is not a fault.</summary>
internal static class GroupResultChecks
{
    public static ResultUse Summarise(EntryModel entry, KernelGraph kernel, EquatableArray<string> callees)
    {
        var (defines, needs) = (new List<(string, string)>(), new List<StaleResult>());
        foreach (var uses in kernel.Nodes.Where(node => node.Op is Op.Load or Op.Put).GroupBy(node => node.Cell!)
            .Where(uses => uses.Key.Column.Kind is VariableKind.Result or VariableKind.Intermediate))
        {
            var (table, column, first) = (entry.Tables[uses.Key.Table], uses.Key.Column, uses.First());
            var puts = uses.Where(node => node.Op == Op.Put).ToList();
            var isAlwaysSet = Conditions.CoverAll(
                puts.Where(put => put.Operands[0].Rate != Rate.Varying).Select(put => put.Operands[2]), ignoringShape: true);

            // In a loop, an earlier turn may have set it.
            var isReadFirst = first.Op == Op.Load
                && !puts.Any(
                    put => Outermost(put) is { } loop && loop == Outermost(first) && put.Operands[0] != first.Operands[0]);
            if (isReadFirst || isAlwaysSet == false)
            {
                var isReplaced = isReadFirst && puts.Any(put => !KernelGraph.Reach([put]).Contains(first));
                needs.Add(new(table.Row.Name, column, first.Origin, IsKept: !isReadFirst, isReplaced, table.IsForeign));
            }
            else
            {
                defines.Add((table.Row.Name, column.Member));
            }
        }

        return new(entry.Key, callees, defines.ToEquatableArray(), needs.ToEquatableArray());
    }

    private static Loop? Outermost(Node node)
    {
        var loop = node.Loop;
        while (loop?.Parent is { } parent)
        {
            loop = parent;
        }

        return loop;
    }
}
