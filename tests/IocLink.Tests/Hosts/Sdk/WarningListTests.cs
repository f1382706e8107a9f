using System.Xml.Linq;
using IocLink.Core.Diagnostics;
using IocLink.Tests.Support;

namespace IocLink.Tests.Hosts.Sdk;

public class WarningListTests
{
    [Fact]
    public void TreatWarningsAsErrors_covers_each_warning()
    {
        var listed = Targets.OwnFiles.SelectMany(file => XDocument.Load(file).All("_IocLinkWarnings")).Single().Value.Split(';');

        Assert.Equal(Rules.All.Where(rule => rule.Severity == Severity.Warning).Select(rule => rule.Id).Order(), listed);
    }
}
