using OgGen.Generators.Diagnostics;
using OgGen.Generators.Emitting.Kernels;
using OgGen.Generators.Expanding;
using OgGen.Generators.Model;
using OgGen.Generators.Optimising;

namespace OgGen.Generators;

/// <summary>The code for one calc function, how it uses results, and what is wrong with it, without a place as yet.</summary>
internal sealed record CompiledEntry(GeneratedSource Source, ResultUse Use, EquatableArray<DiagnosticInfo> Diagnostics);

/// <summary>
/// Takes one calc function from terms to C#. Whatever goes wrong, its methods are generated, so that one error causes no others.
/// </summary>
internal static class KernelCompiler
{
    public static CompiledEntry Compile(EntryModel entry, CancellationToken cancellation)
    {
        var diagnostics = new List<DiagnosticInfo>();
        var name = $"{entry.Type.Name}.{entry.Name}";
        KernelGraph? kernel = null;
        try
        {
            var expanded = Expander.Expand(entry, marksDefinitions: false, cancellation);
            expanded.RequireVectorForm(entry);
            GroupPlan.RequireVectorForm(expanded);
            kernel = expanded;
            KernelKind[] kinds = !entry.WantsDerivatives ? []
                : entry.Values.Count == 0 ? [KernelKind.ColumnDerivative]
                : [KernelKind.ColumnDerivative, KernelKind.Derivative];
            var derivatives = Array.ConvertAll(kinds, kind =>
            {
                cancellation.ThrowIfCancellationRequested();
                return (kind, Differentiator.Differentiate(expanded, entry, kind));
            });
            var dependencies = entry.WantsDependencies
                ? Dependency.Find(Expander.Expand(entry, marksDefinitions: true, cancellation), entry)
                : null;
            return Result(EntryEmitter.Emit(entry, kernel, derivatives, dependencies, cancellation));
        }
        catch (ReplacementException refused)
        {
            diagnostics.Add(DiagnosticInfo.Create(CalcDiagnostics.BadReplacement, null, name, refused.Message));
        }
        catch (OpaqueFunctionException opaque)
        {
            RefuseWhatNeedsAGraph($"'{opaque.Message}', which cannot be vectorised");
        }
        catch (Exception limit) when (limit is NoVectorFormException or InsufficientExecutionStackException)
        {
            var construct = limit is NoVectorFormException ? limit.Message : "very deep nesting";
            diagnostics.AddRange(
                kernel is null ? [DiagnosticInfo.Create(CalcDiagnostics.NotVectorised, null, name, construct)] : []);
            RefuseWhatNeedsAGraph(construct);
        }

        return Result(EntryEmitter.Emit(entry with { Replacements = [] }, null, [], null, cancellation));

        CompiledEntry Result(GeneratedSource source) =>
            new(source, ResultChecks.Summarise(entry, kernel), diagnostics.ToEquatableArray());

        void RefuseWhatNeedsAGraph(string obstacle)
        {
            if (entry.WantsDerivatives || entry.WantsDependencies)
            {
                diagnostics.Add(DiagnosticInfo.Create(
                    CalcDiagnostics.NoDerivative, null, name, entry.WantsDerivatives ? "differentiated" : "described", obstacle));
            }

            if (entry.Replacements.Count > 0 && kernel is null)
            {
                diagnostics.Add(DiagnosticInfo.Create(CalcDiagnostics.BadReplacement, null, name, $"it uses {obstacle}"));
            }
        }
    }
}
