//! One type for each unit, so that kilometres cannot be passed where metres are meant.

use std::fmt;

use serde::{Deserialize, Serialize};

macro_rules! quantity {
    ($name:ident as $scalar:literal, $suffix:literal, $description:literal) => {
        #[doc = $description]
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
        #[cfg_attr(feature = "contracts", derive(schemars::JsonSchema))]
        #[serde(transparent)]
        pub struct $name(pub f64);

        #[cfg(feature = "contracts")]
        async_graphql::scalar!($name, $scalar, $description);

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(f)?;
                f.write_str($suffix)
            }
        }
    };
}

quantity!(Megahertz as "Megahertz", " MHz", "A frequency or a bandwidth, as a number of megahertz.");
quantity!(Dbw as "Dbw", " dBW", "A power, as a number of decibels above one watt.");
quantity!(Decibels as "Decibels", " dB", "A ratio, as a number of decibels.");
quantity!(Degrees as "Degrees", "°", "An angle, as a number of degrees.");
quantity!(Kilometres as "Kilometres", " km", "A distance, as a number of kilometres.");
quantity!(Metres as "Metres", " m", "A height, as a number of metres.");
