using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

namespace IocLink.Generated;

/// <summary>Expands references. Each assignment is expanded at most once, so time is linear.</summary>
public sealed class DotenvExpander(Func<string, DotenvValue?> resolve, Func<string, bool> isSecret)
{
    public const int MaxDepth = 256;
    public const int MaxValueLength = 1024 * 1024;
    public const int MaxTotalLength = 16 * MaxValueLength;

    private readonly Dictionary<DotenvAssignment, DotenvValue> _expanded = [];
    private readonly List<DotenvAssignment> _open = [];
    private int _depth;
    private long _totalLength;

    public DotenvValue Expand(DotenvAssignment assignment)
    {
        if (_expanded.TryGetValue(assignment, out var known))
        {
            return known;
        }

        if (_open.IndexOf(assignment) is >= 0 and var start)
        {
            var loop = _open.Skip(start).OrderBy(member => member.Order).ToList();
            var names = string.Join(", ", loop.Take(10).Select(member => member.Name));
            return Failed(
                assignment,
                loop[0].FaultOf(DotenvFaultKind.Reference, $"reference cycle among {names}. Give one of them a value of its own.")
            );
        }

        _open.Add(assignment);
        var value = Evaluate(assignment);
        _open.RemoveAt(_open.Count - 1);
        return _expanded[assignment] = value;
    }

    private static DotenvValue Failed(DotenvAssignment assignment, DotenvFault fault) => new("", assignment) { Fault = fault };

    private static DotenvFault Undefined(DotenvAssignment assignment, DotenvPart part)
    {
        var fault = assignment.FaultOf(
            DotenvFaultKind.Reference,
            @"undefined reference. Set the variable that it names, or give a default with ${NAME:-default}. If the $ is plain text, use single quotes or write \$."
        );
        (fault.Wanted, fault.Detail) = (part.Text, part.IsBraced ? $"It names {part.Text}." : null);
        return fault;
    }

    private DotenvValue Evaluate(DotenvAssignment assignment)
    {
        try
        {
            var (text, secret) = (new StringBuilder(), (string?)null);
            var fault = assignment.Fault ?? Append(assignment, DotenvPart.Parse(assignment), text, ref secret);
            return fault is null ? new DotenvValue(text.ToString(), assignment) { HeldSecret = secret } : Failed(assignment, fault);
        }
        catch (FormatException malformed)
        {
            return Failed(assignment, assignment.FaultOf(DotenvFaultKind.Reference, $"malformed reference. {malformed.Message}"));
        }
    }

    private DotenvFault? Append(DotenvAssignment assignment, IEnumerable<DotenvPart> parts, StringBuilder text, ref string? secret)
    {
        var fault =
            ++_depth > MaxDepth
                ? assignment.FaultOf(
                    DotenvFaultKind.Reference,
                    $"its references go deeper than the limit of {MaxDepth}. Shorten the chain."
                )
                : null;
        foreach (var part in parts)
        {
            fault ??= part.IsReference ? AppendReference(assignment, part, text, ref secret) : AppendText(assignment, part.Text, text);
        }

        _depth--;
        return fault;
    }

    private DotenvFault? AppendReference(DotenvAssignment assignment, DotenvPart part, StringBuilder text, ref string? secret)
    {
        var value =
            part.Text != assignment.Name ? resolve(part.Text)
            : assignment.Overrides is { } earlier ? Expand(earlier)
            : null;
        if (value?.Fault is { } inner)
        {
            return inner;
        }

        var isSet = value is not null && (value.Text.Length > 0 || part.Operator is "" or "-");
        switch (part.Operator, isSet)
        {
            case (":+", true) or (":-" or "-", false):
                return Append(assignment, part.Operand, text, ref secret);
            case (":+", false):
                return null;
            case (":?", false):
                var fault = assignment.FaultOf(DotenvFaultKind.Reference, $"required reference is unset. Set {part.Text}.");
                fault.Detail = string.Concat(part.Operand.Where(piece => !piece.IsReference).Select(piece => piece.Text));
                return fault;
            case (_, false):
                return Undefined(assignment, part);
            default:
                secret ??= value!.Text.Length > 0 && isSecret(part.Text) ? part.Text : value.HeldSecret;
                return AppendText(assignment, value!.Text, text);
        }
    }

    private DotenvFault? AppendText(DotenvAssignment assignment, string piece, StringBuilder text)
    {
        if (text.Length + piece.Length > MaxValueLength || _totalLength + piece.Length > MaxTotalLength)
        {
            return assignment.FaultOf(
                DotenvFaultKind.Reference,
                "it expands past the limit of 1 MiB for a value, or 16 MiB for all. Use fewer references."
            );
        }

        _totalLength += piece.Length;
        text.Append(piece);
        return null;
    }
}
